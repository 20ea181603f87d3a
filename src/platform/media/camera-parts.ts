// The two ends of a camera session: the stream that comes in, and the surface that shows it.
import { surfaceDestroyed } from '../../graphics/messages.ts';
import { findSurface, SHOW } from '../../graphics/surface.ts';
import * as missing from '../../sdk/missing.generated.ts';
import { AraratError, message, type Message } from '../../values/report.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { Listeners, promiseOrCallback, type AsyncCallback, type Callback } from '../callbacks.ts';
import { CameraErrorCode, CameraPosition } from './camera-enums.ts';
import type { CameraFormat, CameraType, ConnectionType } from './camera-enums.ts';

export interface CameraDevice {
  readonly cameraId: string;
  readonly cameraPosition: CameraPosition;
  readonly cameraType: CameraType;
  readonly connectionType: ConnectionType;
  /** A browser's frames are upright already. */
  readonly cameraOrientation: number;
}

export interface Profile {
  readonly format: CameraFormat;
  readonly size: { width: number; height: number };
}

const SDK_WORDS: Partial<Record<CameraErrorCode, string>> = {
  7400101: 'Parameter missing or parameter type incorrect.',
  7400102: 'Operation not allowed.',
  7400103: 'Session not config.',
  7400105: 'Session config locked.',
  7400107: 'Can not use camera cause of conflict.',
  7400108: 'Camera disabled cause of security reason.',
  7400201: 'Camera service fatal error.',
};

export function cameraError(code: CameraErrorCode, reason: Message): AraratError {
  return new AraratError(reason, undefined, code, SDK_WORDS[code]);
}

/** By the name of the browser's error. */
const REFUSALS: Record<string, CameraErrorCode | undefined> = {
  NotAllowedError: CameraErrorCode.DEVICE_DISABLED,
  SecurityError: CameraErrorCode.DEVICE_DISABLED,
  NotReadableError: CameraErrorCode.CONFLICT_CAMERA,
};

const noCamera = (cause: string): Message =>
  message(
    'no_camera',
    `The camera cannot be used: ${cause}.`,
    'It needs HTTPS, a camera and the consent of the user.',
  );

// How a session reaches its parts.
export const STREAM = /* @__PURE__ */ Symbol();
export const CONNECT = /* @__PURE__ */ Symbol();

export class CameraInput {
  static {
    addStandIns(this.prototype, missing.camera_CameraInput);
  }

  readonly #listeners = new Listeners<{ error: Error }>('CameraInput', ['error']);
  readonly #facing: string;
  #opening: Promise<MediaStream> | undefined;

  constructor({ cameraPosition }: CameraDevice) {
    this.#facing = cameraPosition === CameraPosition.CAMERA_POSITION_FRONT ? 'user' : 'environment';
  }

  get [Symbol.toStringTag](): string {
    return 'CameraInput';
  }

  /** Undefined unless it is open, or opening. */
  get [STREAM](): Promise<MediaStream> | undefined {
    return this.#opening;
  }

  /** The browser asks the user here, unless it has before. */
  open(callback?: AsyncCallback<void>): Promise<void> {
    return promiseOrCallback(callback, async () => void (await (this.#opening ??= this.#request())));
  }

  close(callback?: AsyncCallback<void>): Promise<void> {
    const opening = this.#opening;
    this.#opening = undefined;
    return promiseOrCallback(callback, async () => {
      const stream = await opening?.catch(() => undefined);
      for (const track of stream?.getTracks() ?? []) track.stop();
    });
  }

  /** Hears that the camera was unplugged, or that the user took the permission back. */
  on(type: 'error', _camera: CameraDevice, callback: Callback<Error>): void {
    this.#listeners.on(type, callback);
  }

  off(type: 'error', _camera: CameraDevice, callback?: Callback<Error>): void {
    this.#listeners.off(type, callback);
  }

  async #request(): Promise<MediaStream> {
    try {
      const stream = await navigator.mediaDevices.getUserMedia({ video: { facingMode: this.#facing } });
      stream.getVideoTracks()[0].onended = () =>
        this.#listeners.emit(
          'error',
          cameraError(CameraErrorCode.SERVICE_FATAL_ERROR, noCamera('it has gone')),
        );
      return stream;
    } catch (error) {
      this.#opening = undefined;
      const { name, message: cause } = error as Error;
      throw cameraError(REFUSALS[name] ?? CameraErrorCode.SERVICE_FATAL_ERROR, noCamera(cause || name));
    }
  }
}

type PreviewEvents = { frameStart: undefined; frameEnd: undefined; error: Error };

export class PreviewOutput {
  static {
    addStandIns(this.prototype, missing.camera_PreviewOutput);
  }

  readonly #listeners = new Listeners<PreviewEvents>('PreviewOutput', ['frameStart', 'frameEnd', 'error']);
  readonly #video = Object.assign(document.createElement('video'), { muted: true, playsInline: true });
  readonly #profile: Profile;
  readonly #surfaceId: string;
  #leaveSurface: (() => void) | undefined;

  constructor(profile: Profile, surfaceId: string) {
    this.#profile = profile;
    this.#surfaceId = surfaceId;
    this.#surface();
    // The camera may not have the profile's shape, and a face must not be stretched to it.
    this.#video.style.objectFit = 'var(--ark-fit,cover)';
  }

  get [Symbol.toStringTag](): string {
    return 'PreviewOutput';
  }

  getActiveProfile(): Profile {
    return this.#profile;
  }

  /** Goes on after `stop`. Starting the session starts its previews. */
  start(callback?: AsyncCallback<void>): Promise<void> {
    return promiseOrCallback(callback, () => this.#play());
  }

  /** The last frame stays on the surface. */
  stop(callback?: AsyncCallback<void>): Promise<void> {
    return promiseOrCallback(callback, () => {
      if (this.#video.paused) return;
      this.#video.pause();
      this.#listeners.emit('frameEnd', undefined);
    });
  }

  release(callback?: AsyncCallback<void>): Promise<void> {
    return promiseOrCallback(callback, () => this[CONNECT](undefined));
  }

  on<Type extends keyof PreviewEvents>(type: Type, callback: Callback<PreviewEvents[Type]>): void {
    this.#listeners.on(type, callback);
  }

  off<Type extends keyof PreviewEvents>(type: Type, callback?: Callback<PreviewEvents[Type]>): void {
    this.#listeners.off(type, callback);
  }

  async [CONNECT](stream: MediaStream | undefined): Promise<void> {
    const video = this.#video;
    if (!stream) {
      await this.stop();
      this.#leaveSurface?.();
      video.srcObject = null;
      return;
    }
    const [track] = stream.getVideoTracks();
    // Plain numbers are wishes, which the browser comes as near to as it can.
    await track.applyConstraints({ ...this.#profile.size }).catch(() => {});
    // As on a device, a camera that faces the user is a mirror.
    video.style.scale = track.getSettings().facingMode === 'user' ? '-1 1' : '';
    video.srcObject = stream;
    this.#leaveSurface = this.#surface()[SHOW]('a camera', video);
    await this.#play();
  }

  async #play(): Promise<void> {
    const video = this.#video;
    if (!video.srcObject)
      throw cameraError(CameraErrorCode.SESSION_NOT_CONFIG, noCamera('no session has started this preview'));
    if (!video.paused) return;
    // It rejects when a `stop` comes first.
    await video.play().then(
      () => this.#listeners.emit('frameStart', undefined),
      () => {},
    );
  }

  #surface() {
    const surface = findSurface(this.#surfaceId);
    if (!surface) throw cameraError(CameraErrorCode.INVALID_ARGUMENT, surfaceDestroyed(this.#surfaceId));
    return surface;
  }
}

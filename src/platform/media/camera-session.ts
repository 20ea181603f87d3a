import * as missing from '../../sdk/missing.generated.ts';
import { message } from '../../values/report.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { Listeners, promiseOrCallback, type AsyncCallback, type Callback } from '../callbacks.ts';
import { CameraErrorCode } from './camera-enums.ts';
import { cameraError, CameraInput, CONNECT, PreviewOutput, STREAM } from './camera-parts.ts';

function refuse(code: CameraErrorCode, cause: string): never {
  const remedy = 'The order is open(), beginConfig(), addInput(), addOutput(), commitConfig(), start().';
  throw cameraError(code, message('camera_session', cause, remedy));
}

/** Joins one camera to its previews. */
export class Session {
  static {
    addStandIns(
      this.prototype,
      missing.camera_PhotoSession,
      missing.camera_VideoSession,
      missing.camera_CaptureSession,
    );
  }

  readonly #listeners = new Listeners<{ error: Error }>('Session', ['error']);
  readonly #outputs = new Set<PreviewOutput>();
  #input: CameraInput | undefined;
  #phase: 'new' | 'configuring' | 'configured' = 'new';
  #isRunning = false;

  get [Symbol.toStringTag](): string {
    return 'Session';
  }

  beginConfig(): void {
    if (this.#phase === 'configuring')
      refuse(CameraErrorCode.SESSION_CONFIG_LOCKED, 'beginConfig() came twice.');
    this.#phase = 'configuring';
  }

  canAddInput(cameraInput: CameraInput): boolean {
    return this.#phase === 'configuring' && cameraInput instanceof CameraInput && !this.#input;
  }

  addInput(cameraInput: CameraInput): void {
    this.#checkChange('addInput()', cameraInput instanceof CameraInput);
    if (this.#input) refuse(CameraErrorCode.OPERATION_NOT_ALLOWED, 'The session has an input already.');
    this.#input = cameraInput;
  }

  removeInput(cameraInput: CameraInput): void {
    this.#checkChange('removeInput()', cameraInput === this.#input);
    this.#input = undefined;
  }

  canAddOutput(cameraOutput: PreviewOutput): boolean {
    return (
      this.#phase === 'configuring' &&
      cameraOutput instanceof PreviewOutput &&
      !this.#outputs.has(cameraOutput)
    );
  }

  addOutput(cameraOutput: PreviewOutput): void {
    this.#checkChange('addOutput()', cameraOutput instanceof PreviewOutput);
    this.#outputs.add(cameraOutput);
  }

  removeOutput(cameraOutput: PreviewOutput): void {
    this.#checkChange('removeOutput()', this.#outputs.has(cameraOutput));
    this.#outputs.delete(cameraOutput);
    void cameraOutput[CONNECT](undefined);
  }

  /** A session that is running goes on with its new parts. */
  commitConfig(callback?: AsyncCallback<void>): Promise<void> {
    return promiseOrCallback(callback, async () => {
      this.#checkChange('commitConfig()', true);
      if (!this.#input || this.#outputs.size === 0)
        refuse(CameraErrorCode.OPERATION_NOT_ALLOWED, 'The session needs an input and an output.');
      this.#phase = 'configured';
      if (this.#isRunning) await this.start();
    });
  }

  start(callback?: AsyncCallback<void>): Promise<void> {
    return promiseOrCallback(callback, async () => {
      if (this.#phase !== 'configured')
        refuse(CameraErrorCode.SESSION_NOT_CONFIG, 'start() came before commitConfig().');
      const opening =
        this.#input?.[STREAM] ?? refuse(CameraErrorCode.OPERATION_NOT_ALLOWED, 'The input is not open.');
      this.#isRunning = true;
      const stream = await opening;
      stream.getVideoTracks()[0].addEventListener('ended', this.#lost);
      for (const output of this.#outputs) if (this.#isRunning) await output[CONNECT](stream);
    });
  }

  stop(callback?: AsyncCallback<void>): Promise<void> {
    this.#isRunning = false;
    return promiseOrCallback(
      callback,
      async () => void (await Promise.all([...this.#outputs].map((each) => each.stop()))),
    );
  }

  /** As on a device, it closes the camera too. */
  release(callback?: AsyncCallback<void>): Promise<void> {
    const ends = [this.#input?.close(), ...[...this.#outputs].map((output) => output.release())];
    [this.#input, this.#phase, this.#isRunning] = [undefined, 'new', false];
    this.#outputs.clear();
    return promiseOrCallback(callback, async () => void (await Promise.all(ends)));
  }

  on(type: 'error', callback: Callback<Error>): void {
    this.#listeners.on(type, callback);
  }

  off(type: 'error', callback?: Callback<Error>): void {
    this.#listeners.off(type, callback);
  }

  readonly #lost = (): void => {
    const reason = message('no_camera', 'The camera has gone.', 'Open it again.');
    this.#listeners.emit('error', cameraError(CameraErrorCode.SERVICE_FATAL_ERROR, reason));
  };

  #checkChange(call: string, fits: boolean): void {
    if (this.#phase !== 'configuring')
      refuse(CameraErrorCode.OPERATION_NOT_ALLOWED, `${call} came outside a configuration.`);
    if (!fits) refuse(CameraErrorCode.INVALID_ARGUMENT, `${call} was given the wrong object.`);
  }
}

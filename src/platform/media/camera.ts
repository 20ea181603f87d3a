// @ohos.multimedia.camera, as far as a preview goes.
import * as missing from '../../sdk/missing.generated.ts';
import { message } from '../../values/report.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { Listeners } from '../callbacks.ts';
import {
  CameraErrorCode,
  CameraFormat,
  CameraPosition,
  CameraType,
  ConnectionType,
  SceneMode,
} from './camera-enums.ts';
import { cameraError, CameraInput, PreviewOutput, type CameraDevice, type Profile } from './camera-parts.ts';
import { Session } from './camera-session.ts';

export * from './camera-enums.ts';
export type { CameraDevice, CameraInput, PreviewOutput, Profile, Session };

const SIZES = [
  [1920, 1080],
  [1280, 960],
  [1280, 720],
  [1080, 1080],
  [640, 480],
];

const MODES = [SceneMode.NORMAL_PHOTO, SceneMode.NORMAL_VIDEO];

function profiles(): Profile[] {
  return SIZES.map(([width, height]) => ({
    format: CameraFormat.CAMERA_FORMAT_YUV_420_SP,
    size: { width, height },
  }));
}

/** The SDK lists cameras at once, and a browser only after it has asked the user. So each of these is a direction. */
function cameras(): CameraDevice[] {
  const positions = navigator.mediaDevices
    ? [CameraPosition.CAMERA_POSITION_BACK, CameraPosition.CAMERA_POSITION_FRONT]
    : [];
  return positions.map((cameraPosition) =>
    addStandIns(
      {
        cameraId: `device/${cameraPosition - 1}`,
        cameraPosition,
        cameraType: CameraType.CAMERA_TYPE_DEFAULT,
        connectionType: ConnectionType.CAMERA_CONNECTION_BUILT_IN,
        cameraOrientation: 0,
      },
      missing.camera_CameraDevice,
    ),
  );
}

function invalid(cause: string, remedy: string): never {
  throw cameraError(CameraErrorCode.INVALID_ARGUMENT, message('camera_argument', cause, remedy));
}

function getCameraDevice(position: CameraPosition, type = CameraType.CAMERA_TYPE_DEFAULT): CameraDevice {
  const found = cameras().find((each) => each.cameraPosition === position && each.cameraType === type);
  return found ?? invalid('There is no such camera.', 'Take one from getSupportedCameras().');
}

export function getCameraManager(_context?: object) {
  const listeners = new Listeners<Record<string, unknown>>('CameraManager', []);
  return addStandIns(
    {
      getSupportedCameras: cameras,
      getCameraDevice,
      getSupportedSceneModes: (_camera: CameraDevice): SceneMode[] => [...MODES],
      getSupportedOutputCapability: (_camera: CameraDevice, _mode?: SceneMode) => ({
        previewProfiles: profiles(),
        photoProfiles: [] as Profile[],
        videoProfiles: [] as Profile[],
        supportedMetadataObjectTypes: [] as number[],
      }),
      isCameraMuted: (): boolean => false,
      isTorchSupported: (): boolean => false,
      createCameraInput: (camera: CameraDevice | CameraPosition, type?: CameraType): CameraInput =>
        new CameraInput(getCameraDevice(typeof camera === 'number' ? camera : camera?.cameraPosition, type)),
      createPreviewOutput(profile: Profile | string, surfaceId = ''): PreviewOutput {
        if (typeof profile === 'string') return new PreviewOutput(profiles()[0], profile);
        if (!profile?.size)
          invalid('A preview needs a profile.', 'Take one from getSupportedOutputCapability().');
        return new PreviewOutput(profile, surfaceId);
      },
      createSession: (mode: SceneMode): Session =>
        MODES.includes(mode)
          ? new Session()
          : invalid(`Scene mode ${mode} is not supported.`, 'Use NORMAL_PHOTO.'),
      createCaptureSession: (): Session => new Session(),
      on: listeners.on.bind(listeners),
      off: listeners.off.bind(listeners),
    },
    missing.camera_CameraManager,
  );
}

export type CameraManager = ReturnType<typeof getCameraManager>;

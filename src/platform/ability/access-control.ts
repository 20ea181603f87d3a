// @ohos.abilityAccessCtrl. A page has the network, may ask for the camera, and has none of the services that the other permissions guard.
import * as missing from '../../sdk/missing.generated.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { promiseOrCallback, type AsyncCallback } from '../callbacks.ts';

export enum GrantStatus {
  PERMISSION_DENIED = -1,
  PERMISSION_GRANTED = 0,
}

export interface PermissionRequestResult {
  permissions: string[];
  authResults: GrantStatus[];
  dialogShownResults: boolean[];
}

const CAMERA = 'ohos.permission.CAMERA';
const granted = new Set(['ohos.permission.INTERNET']);

const statusOf = (permission: string): GrantStatus =>
  granted.has(permission) ? GrantStatus.PERMISSION_GRANTED : GrantStatus.PERMISSION_DENIED;

/** What the browser remembers of the user's answer about the camera. */
async function recallCamera(): Promise<PermissionState> {
  const { state } = await navigator.permissions
    .query({ name: 'camera' })
    .catch(() => ({ state: 'prompt' as const }));
  if (state === 'granted') granted.add(CAMERA);
  if (state === 'denied') granted.delete(CAMERA);
  return state;
}

/** A browser asks only when the camera is opened. Gives whether it had to ask. */
async function askForCamera(): Promise<boolean> {
  if (!navigator.mediaDevices || (await recallCamera()) !== 'prompt') return false;
  const stream = await navigator.mediaDevices.getUserMedia({ video: true }).catch(() => undefined);
  for (const track of stream?.getTracks() ?? []) track.stop();
  if (stream) granted.add(CAMERA);
  return true;
}

export function createAtManager() {
  const checkNow = (_token: number, permission: string): GrantStatus => statusOf(permission);
  async function check(_token: number, permission: string): Promise<GrantStatus> {
    if (permission === CAMERA) await recallCamera();
    return statusOf(permission);
  }
  return addStandIns(
    {
      checkAccessToken: check,
      verifyAccessToken: check,
      checkAccessTokenSync: checkNow,
      verifyAccessTokenSync: checkNow,
      requestPermissionsFromUser: (
        _context: object,
        permissions: string[],
        callback?: AsyncCallback<PermissionRequestResult>,
      ) =>
        promiseOrCallback(callback, async () => {
          const asked = permissions.includes(CAMERA) && (await askForCamera());
          return {
            permissions,
            authResults: permissions.map(statusOf),
            dialogShownResults: permissions.map((permission) => asked && permission === CAMERA),
          };
        }),
    },
    missing.abilityAccessCtrl_AtManager,
  );
}

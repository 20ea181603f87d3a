// @ohos.abilityAccessCtrl. A page has the network, and none of the services that the other permissions guard.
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

const statusOf = (permission: string): GrantStatus =>
  permission === 'ohos.permission.INTERNET' ? GrantStatus.PERMISSION_GRANTED : GrantStatus.PERMISSION_DENIED;

export function createAtManager() {
  const checkNow = (_token: number, permission: string): GrantStatus => statusOf(permission);
  const check = async (_token: number, permission: string): Promise<GrantStatus> => statusOf(permission);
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
        promiseOrCallback(callback, () => ({
          permissions,
          authResults: permissions.map(statusOf),
          dialogShownResults: permissions.map(() => false),
        })),
    },
    missing.abilityAccessCtrl_AtManager,
  );
}

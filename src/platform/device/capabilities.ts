/** The system capabilities whose main module Ararat has. A member that such a module lacks is named when it is used. */
const PROVIDED = [
  'Ability.AbilityRuntime.AbilityCore',
  'Ability.AbilityRuntime.Core',
  'ArkUI.ArkUI.Full',
  'ArkUI.ArkUI.Lite',
  'Communication.NetStack',
  'DistributedDataManager.Preferences.Core',
  'Global.I18n',
  'Global.ResourceManager',
  'Graphics.Drawing',
  'HiviewDFX.HiLog',
  'Multimedia.Image.Core',
  'Multimedia.Image.ImageSource',
  'Notification.Emitter',
  'Security.AccessToken',
  'Startup.SystemInfo',
  'Utils.Lang',
  'WindowManager.WindowManager.Core',
];

/** Whether there is a system capability, such as `SystemCapability.Communication.NetStack`. */
export function canIUse(syscap: string): boolean {
  return PROVIDED.some((name) => syscap === `SystemCapability.${name}`);
}

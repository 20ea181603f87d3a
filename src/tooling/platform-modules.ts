export interface PlatformModule {
  /** Under src/platform/, without extension. Its default export, or else all its exports, is the default. */
  readonly file: string;
  /** The `@kit.*` that exports it. */
  readonly kit?: string;
  /** Its name in the kit, when that is not the last word of the module's name. */
  readonly as?: string;
  /** Members that the kit exports beside the module. */
  readonly also?: readonly string[];
  /** The kit exports the module's members by their own names, not the module as a whole. */
  readonly spread?: true;
}

/**
 * A new system module is a file in src/platform/ and a line here. `npm run generate` says so if
 * src/sdk/members.txt has no section for it yet. The rest are reported as unsupported.
 */
export const PLATFORM_MODULES: Readonly<Record<string, PlatformModule | undefined>> = {
  '@ohos/hypium': { file: 'testing/hypium/index' },
  '@ohos/hypium/index': { file: 'testing/hypium/index' },
  'hypium/index': { file: 'testing/hypium/index' },
  '@ohos.UiTest': { file: 'testing/uitest/index', kit: 'TestKit', spread: true },
  '@ohos.uitest': { file: 'testing/uitest/index' },
  '@ohos.app.ability.abilityDelegatorRegistry': { file: 'testing/delegator', kit: 'TestKit' },
  '@ohos.application.abilityDelegatorRegistry': { file: 'testing/delegator' },
  '@ohos.arkui.componentSnapshot': { file: 'snapshot/component-snapshot', kit: 'ArkUI' },
  '@ohos.arkui.componentUtils': { file: 'inspector/component-utils', kit: 'ArkUI' },
  '@ohos.arkui.observer': { file: 'router/observer', kit: 'ArkUI', as: 'uiObserver' },
  '@ohos.arkui.dragController': { file: 'drag/controller', kit: 'ArkUI' },
  '@ohos.arkui.inspector': { file: 'inspector/observer', kit: 'ArkUI' },
  '@arkts.collections': { file: 'util/collections', kit: 'ArkTS' },
  '@ohos.abilityAccessCtrl': { file: 'ability/access-control', kit: 'AbilityKit' },
  '@ohos.animator': {
    file: 'animation/animator',
    kit: 'ArkUI',
    as: 'Animator',
    also: ['SimpleAnimatorOptions'],
  },
  '@ohos.app.ability.AbilityConstant': { file: 'ability/ability-constant', kit: 'AbilityKit' },
  '@ohos.app.ability.AbilityStage': { file: 'ability/ability-stage', kit: 'AbilityKit' },
  '@ohos.app.ability.ConfigurationConstant': { file: 'ability/configuration-constant', kit: 'AbilityKit' },
  '@ohos.app.ability.UIAbility': { file: 'ability/ui-ability', kit: 'AbilityKit' },
  '@ohos.application.Ability': { file: 'ability/ui-ability' },
  '@ohos.application.AbilityStage': { file: 'ability/ability-stage' },
  '@ohos.curves': { file: 'animation/curves', kit: 'ArkUI' },
  '@ohos.data.preferences': { file: 'storage/preferences', kit: 'ArkData' },
  '@ohos.data.unifiedDataChannel': { file: 'drag/unified-data', kit: 'ArkData' },
  '@ohos.data.uniformTypeDescriptor': { file: 'drag/uniform-types', kit: 'ArkData' },
  '@ohos.deviceInfo': { file: 'device/device-info', kit: 'BasicServicesKit' },
  '@ohos.display': { file: 'device/display', kit: 'ArkUI' },
  '@ohos.events.emitter': { file: 'services/emitter', kit: 'BasicServicesKit' },
  '@ohos.font': { file: 'text/font', kit: 'ArkUI' },
  '@ohos.graphics.common2D': { file: 'graphics/common2d', kit: 'ArkGraphics2D' },
  '@ohos.graphics.drawing': { file: 'graphics/drawing', kit: 'ArkGraphics2D' },
  '@ohos.graphics.text': { file: 'graphics/text', kit: 'ArkGraphics2D' },
  '@ohos.hilog': { file: 'services/hilog', kit: 'PerformanceAnalysisKit' },
  '@ohos.i18n': { file: 'locale/i18n', kit: 'LocalizationKit' },
  '@ohos.intl': { file: 'locale/intl', kit: 'LocalizationKit' },
  '@ohos.matrix4': { file: 'animation/matrix4', kit: 'ArkUI' },
  '@ohos.measure': { file: 'text/measure', kit: 'ArkUI', as: 'MeasureText' },
  '@ohos.mediaquery': { file: 'device/mediaquery', kit: 'ArkUI' },
  '@ohos.multimedia.camera': { file: 'media/camera', kit: 'CameraKit' },
  '@ohos.multimedia.image': { file: 'graphics/image', kit: 'ImageKit' },
  '@ohos.multimedia.media': { file: 'media/media', kit: 'MediaKit' },
  '@ohos.multimodalInput.keyCode': { file: 'input/key-code', kit: 'InputKit', spread: true },
  '@ohos.multimodalInput.pointer': { file: 'input/pointer', kit: 'InputKit' },
  '@ohos.net.http': { file: 'net/http', kit: 'NetworkKit' },
  '@ohos.prompt': { file: 'prompt/prompt-action', kit: 'ArkUI' },
  '@ohos.promptAction': { file: 'prompt/prompt-action', kit: 'ArkUI' },
  '@ohos.resourceManager': { file: 'resources/module', kit: 'LocalizationKit' },
  '@ohos.router': { file: 'router/router', kit: 'ArkUI' },
  '@ohos.screenshot': { file: 'testing/screenshot', kit: 'ArkUI' },
  '@ohos.util': { file: 'util/util', kit: 'ArkTS' },
  '@ohos.util.ArrayList': { file: 'util/array-list', kit: 'ArkTS' },
  '@ohos.util.Deque': { file: 'util/deque', kit: 'ArkTS' },
  '@ohos.util.HashMap': { file: 'util/hash-map', kit: 'ArkTS' },
  '@ohos.util.HashSet': { file: 'util/hash-set', kit: 'ArkTS' },
  '@ohos.util.Queue': { file: 'util/queue', kit: 'ArkTS' },
  '@ohos.util.Stack': { file: 'util/stack', kit: 'ArkTS' },
  '@ohos.util.json': { file: 'util/json', kit: 'ArkTS', as: 'JSON' },
  '@ohos.window': { file: 'window/module', kit: 'ArkUI' },
  '@system.prompt': { file: 'prompt/prompt-action', kit: 'ArkUI', as: 'Prompt' },
  '@system.router': { file: 'router/system-router', kit: 'ArkUI', as: 'SystemRouter' },
};

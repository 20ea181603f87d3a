/** Names from ArkUI's SDK, whether or not Ararat implements them. */

export function words(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}

export const sdkComponents = words(`
  AbilityComponent AlphabetIndexer Animator Badge Blank Button Calendar CalendarPicker Canvas Checkbox
  CheckboxGroup Circle Column ColumnSplit Component3D ContainerSpan ContentSlot Counter DataPanel
  DatePicker DepthComponent DistortionComponent Divider DynamicComponent EffectComponent Ellipse
  EmbeddedComponent Flex FlowItem FolderStack ForEach FormComponent FormLink Gauge Grid GridCol
  GridContainer GridItem GridRow Hyperlink Image ImageAnimator ImageSpan IndicatorComponent
  IsolatedComponent LazyForEach LazyVGridLayout Line List ListItem ListItemGroup LoadingProgress Marquee
  MediaCachedImage Menu MenuItem MenuItemGroup NavDestination NavRouter Navigation Navigator NodeContainer
  PageTransitionEnter PageTransitionExit Panel Particle PasteButton Path PatternLock PluginComponent
  Polygon Polyline Progress QRCode Radio Rating Rect Refresh RelativeContainer RemoteWindow Repeat RichEditor RichText
  RootScene Row RowSplit SaveButton Screen Scroll ScrollBar Search SecurityUIExtensionComponent Select
  Shape SideBarContainer Slider Span Stack Stepper StepperItem Swiper SymbolGlyph SymbolSpan TabContent
  Tabs Text TextArea TextClock TextInput TextPicker TextTimer TimePicker Toggle ToolBarItem
  UIExtensionComponent UIPickerComponent UnionEffectContainer Video WaterFlow Web WindowScene WithTheme
  XComponent
`);

export { sdkUniversalAttributes } from './members.generated.ts';

/** Where a decorator may stand. */
export type Target =
  'struct' | 'struct field' | 'struct method' | 'class' | 'class field' | 'class method' | 'function';

export interface DecoratorRule {
  readonly targets: readonly Target[];
  /** The version of state management it belongs to, if only one. */
  readonly version?: 1 | 2;
  /** It says where a field's value comes from, so a field takes at most one. */
  readonly holdsState?: boolean;
  readonly initializer?: 'required' | 'forbidden';
  readonly needsArgument?: boolean;
  /** It means nothing in a browser, or the compiler itself carries it out. */
  readonly erased?: boolean;
}

const stateV1: DecoratorRule = { targets: ['struct field'], version: 1, holdsState: true };
const stateV2: DecoratorRule = { ...stateV1, version: 2 };

const rules: [names: string, rule: DecoratorRule][] = [
  ['Entry Component ComponentV2 CustomDialog Reusable ReusableV2', { targets: ['struct'] }],
  ['Preview', { targets: ['struct', 'function'], erased: true }],
  ['Observed ObservedV2', { targets: ['class'] }],
  ['Sendable', { targets: ['class', 'function'], erased: true }],
  ['Concurrent', { targets: ['function'], erased: true }],
  ['State Provide', { ...stateV1, initializer: 'required' }],
  ['Prop Consume', stateV1],
  ['Link ObjectLink', { ...stateV1, initializer: 'forbidden' }],
  [
    'StorageLink StorageProp LocalStorageLink LocalStorageProp',
    { ...stateV1, initializer: 'required', needsArgument: true },
  ],
  ['Watch', { targets: ['struct field'], version: 1, needsArgument: true }],
  ['Local Event Provider Consumer', stateV2],
  ['Param', { ...stateV2, initializer: 'required' }],
  ['Once', { targets: ['struct field'], version: 2 }],
  ['Require BuilderParam Env CustomEnv', { targets: ['struct field'] }],
  ['Track Trace', { targets: ['class field'] }],
  ['Monitor SyncMonitor', { targets: ['struct method', 'class method'], version: 2, needsArgument: true }],
  ['Computed', { targets: ['struct method', 'class method'], version: 2 }],
  ['Builder', { targets: ['function', 'struct method', 'class method'] }],
  ['LocalBuilder', { targets: ['struct method'] }],
  ['Styles', { targets: ['function', 'struct method'], erased: true }],
  ['Extend AnimatableExtend', { targets: ['function'], needsArgument: true, erased: true }],
];

export const sdkDecorators: ReadonlyMap<string, DecoratorRule> = new Map(
  rules.flatMap(([names, rule]) => names.split(' ').map((name) => [name, rule] as const)),
);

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

export const sdkUniversalAttributes = words(`
  accessibilityActionOptions accessibilityChecked accessibilityCustomActions accessibilityDefaultFocus
  accessibilityDescription accessibilityFocusDrawLevel accessibilityGroup accessibilityLevel
  accessibilityNextFocusId accessibilityRole accessibilityScrollTriggerable accessibilitySelected
  accessibilityStateDescription accessibilityText accessibilityTextHint accessibilityUseSamePage
  accessibilityVirtualNode advancedBlendMode align alignRules alignSelf allowDrop allowForceDark animation
  aspectRatio attributeModifier backdropBlur background backgroundBlurStyle backgroundBrightness
  backgroundColor backgroundEffect backgroundFilter backgroundImage backgroundImagePosition
  backgroundImageResizable backgroundImageSize bindContentCover bindContextMenu bindContextMenuByIsShow
  bindContextMenuByResponseType bindContextMenuWithResponse bindMenu bindPopup bindSheet bindTips blendMode
  blur border borderColor borderImage borderRadius borderStyle borderWidth brightness chainMode chainWeight
  clickEffect clip clipShape colorBlend compositingFilter constraintSize contrast customProperty
  defaultFocus direction displayPriority doubleSided dragPreview dragPreviewOptions draggable drawModifier
  edgeLight enableClickSoundEffect enabled excludeFromRenderGroup expandSafeArea flexBasis flexGrow
  flexShrink focusBox focusOnTouch focusScopeId focusScopePriority focusable foregroundBlurStyle
  foregroundColor foregroundEffect foregroundFilter freeze geometryTransition gesture gestureModifier
  grayscale gridOffset gridSpan groupDefaultFocus height hitTestBehavior hoverEffect hueRotate id
  ignoreLayoutSafeArea inspectorLabel invert key keyboardShortcut layoutGravity layoutWeight lightUpEffect
  linearGradient linearGradientBlur margin markAnchor mask maskShape materialFilter monopolizeEvents
  motionBlur motionPath mouseResponseRegion nextFocus obscured offset onAccessibilityActionIntercept
  onAccessibilityFocus onAccessibilityHover onAccessibilityHoverTransparent onAppear onAreaChange onAttach
  onAxisEvent onBlur onChildTouchTest onClick onDetach onDigitalCrown onDisAppear onDragEnd onDragEnter
  onDragLeave onDragMove onDragSpringLoading onDragStart onDrop onFocus onFocusAxisEvent
  onGestureCollectIntercept onGestureJudgeBegin onGestureRecognizerJudgeBegin onHover onHoverMove
  onKeyEvent onKeyEventDispatch onKeyPreIme onMouse onNeedSoftkeyboard onPreDrag onSizeChange onTouch
  onTouchIntercept onTouchTestDone onVisibleAreaApproximateChange onVisibleAreaChange opacity outline
  outlineColor outlineRadius outlineStyle outlineWidth overlay padding parallelGesture pixelRound
  pixelStretchEffect position priorityGesture radialGradient renderFit renderGroup responseRegion
  responseRegionList restoreId reuseId rotate safeAreaPadding saturate scale sepia shadow sharedTransition
  shouldBuiltInRecognizerParallelWith shouldRecognizerParallelWith size smartGestureShortcut spatialEffect
  sphericalEffect stateStyles sweepGradient systemBarEffect systemMaterial tabIndex tabStop toolbar
  touchable transform transform3D transition translate useEffect useShadowBatching useSizeType
  useUnionEffect visibility visualEffect width zIndex
`);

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

import { contentNode } from '../../custom-node/content.ts';
import { checkFree, detach, unitOf } from '../../custom-node/hosting.ts';
import { innerConstraint } from '../../layout/box-model.ts';
import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { hug, insetSum, X, Y, type Constraint, type Dim } from '../../layout/constraint.ts';
import { largestChild, placeAligned, topLeftLayout } from '../../layout/stack.ts';
import type { PropsOf } from '../../node/attribute.ts';
import { universalAttributes } from '../../node/attributes/index.ts';
import { outsideBuild } from '../../node/cursor.ts';
import { inEffect, initialValue } from '../../node/initial.ts';
import { setAttribute } from '../../node/input/semantics.ts';
import { NodeType } from '../../node/node-type.ts';
import { ArkNode } from '../../node/node.ts';
import { theme } from '../../node/stylesheet.ts';
import type { Owner } from '../../state/owner.ts';
import { Glide } from '../../style/animation/glide.ts';
import { Alignment } from '../../values/enums/layout.ts';
import { clamp } from '../../values/parse.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { afterChain } from '../../view/scope.ts';
import { defineComponent, type Container, type OptionsOf } from '../define.ts';
import { pullFor, resisted } from '../shared/resistance.ts';
import { attributes, options, RefreshStatus } from './attributes.ts';
import { Pull, type Pullable } from './pull.ts';

const SETTLE_MS = 250;

const css = (): string => `
.ark-refresh{overflow:clip}
.ark-refresh .ark-viewport{overscroll-behavior-y:none}
.ark-refresh-indicator{position:absolute;left:0;right:0;top:0;display:flex;flex-direction:column;gap:8px;align-items:center;
  justify-content:center;overflow:clip;pointer-events:none;color:${theme.hint};font:14px system-ui,sans-serif}
.ark-refresh-indicator[hidden],.ark-refresh-indicator>:empty:last-child{display:none}
.ark-refresh-indicator>:first-child{flex:none;width:20px;height:20px;border:2px solid;border-right-color:transparent;border-radius:50%}
@media(prefers-reduced-motion:no-preference){
.ark-refresh[aria-busy]>.ark-refresh-indicator>:first-child{animation:ark-refresh 1s linear infinite}}
@keyframes ark-refresh{to{transform:rotate(1turn)}}`;

const headerType = /* @__PURE__ */ new NodeType({
  name: 'RefreshHeader',
  attributes: universalAttributes,
  layout: topLeftLayout,
  unnamed: true,
});

type Props = PropsOf<Omit<typeof options, 'offset'> & typeof attributes> & { indicatorOffset?: number };

class RefreshNode extends ArkNode<Props> implements LayoutAlgorithm, Pullable {
  private status = RefreshStatus.Inactive;
  distance = 0;
  isHeld = false;
  private readonly glide = new Glide(this);
  private header: ArkNode | undefined;
  private indicator: HTMLElement | undefined;

  constructor(type: NodeType, owner: Owner | null) {
    super(type, owner);
    new Pull(this);
  }

  private get threshold(): number {
    return this.props.refreshOffset || (initialValue(this, 'refreshOffset') as number);
  }

  protected override propChanged(name: string): void {
    // After the chain, so that a Refresh which starts out refreshing has its handlers and its offset.
    if (name === 'refreshing') afterChain(this, () => this.followRefreshing());
    else if (name === 'builder' || name === 'refreshingContent') this.buildHeader();
    else if (name === 'refreshOffset' && this.status === RefreshStatus.Refresh) this.settle();
  }

  private buildHeader(): void {
    const { builder, refreshingContent } = this.props;
    if (this.header) detach(this.header);
    this.header = undefined;
    if (!builder && !refreshingContent) return;
    const header = (this.header = headerType.create(this));
    this.insert(header, 0);
    if (!refreshingContent) return outsideBuild(() => header.buildChildren(builder as () => void));
    this.guard('refreshingContent', () => {
      const content = contentNode(refreshingContent, this.path);
      if (!content) return;
      checkFree(header, content, this.path);
      header.insert(unitOf(content));
    });
  }

  private followRefreshing(): void {
    const refreshing = this.props.refreshing === true;
    if (refreshing === (this.status === RefreshStatus.Refresh)) return;
    this.setStatus(refreshing ? RefreshStatus.Refresh : RefreshStatus.Done);
    this.settle();
  }

  private setStatus(status: RefreshStatus): void {
    if (status === this.status) return;
    this.status = status;
    this.invalidateContent();
    this.emit('onStateChange', status);
    if (status === RefreshStatus.Refresh) this.emit('onRefreshing');
  }

  private setDistance(distance: number): void {
    if (distance === this.distance) return;
    this.distance = distance;
    this.box.invalidate();
    this.emit('onOffsetChange', distance);
  }

  /** Moves the content to where the status wants it, unless the user holds it. */
  private settle(): void {
    if (this.isHeld) return;
    const from = this.distance;
    const to = this.status === RefreshStatus.Refresh ? this.threshold : 0;
    this.glide.start(
      SETTLE_MS,
      (progress) => this.setDistance(to + (from - to) * (1 - progress)),
      () => to === 0 && this.setStatus(RefreshStatus.Inactive),
    );
  }

  pullBy(movement: number): number {
    const { pullDownRatio, friction, maxPullDownDistance = Infinity } = this.props;
    const { distance, box } = this;
    const ratio = pullDownRatio ?? friction;
    if (this.disposed || (ratio === 0 && movement < 0)) return movement;
    const pull = movement + (ratio === undefined ? pullFor(distance, box.height) : distance / ratio);
    const reached = ratio === undefined ? resisted(pull, box.height) : distance + movement * ratio;
    this.isHeld = true;
    this.glide.stop();
    this.setDistance(clamp(reached, 0, maxPullDownDistance));
    if (this.status !== RefreshStatus.Refresh) {
      const far = this.distance >= Math.min(this.threshold, maxPullDownDistance);
      this.setStatus(
        this.distance === 0 ? RefreshStatus.Inactive : far ? RefreshStatus.OverDrag : RefreshStatus.Drag,
      );
    }
    return pull < 0 ? pull : 0;
  }

  letGo(cancelled: boolean): void {
    const { status, props } = this;
    this.isHeld = false;
    if (this.disposed) return;
    if (!cancelled && status === RefreshStatus.OverDrag && props.pullToRefresh !== false) {
      this.commit('refreshing', true);
    } else if (
      status === RefreshStatus.Refresh &&
      this.distance === 0 &&
      props.pullUpToCancelRefresh !== false
    ) {
      this.commit('refreshing', false);
    }
    this.followRefreshing();
    this.settle();
  }

  measure(box: Box, own: Constraint): void {
    const inner = innerConstraint(own, box.frame);
    const content = box.visibleChildren().filter((child) => child !== this.header?.box);
    box.shown = this.header && this.distance > 0 ? [this.header.box, ...content] : content;
    for (const child of box.shown) child.measure(inner, box);
    const length = (dim: Dim): number => hug(own[dim], largestChild(content, dim) + insetSum(box.frame, dim));
    box.setSize(length(X), length(Y));
  }

  place(box: Box): void {
    const { distance } = this;
    for (const child of box.shown) {
      const isHeader = child === this.header?.box;
      placeAligned(box, child, isHeader ? Alignment.Top : inEffect(this).align, 0);
      // The header slides in above the content, and is centred once there is room.
      child.y += isHeader ? Math.min(distance - child.height, (distance - child.height) / 2) : distance;
    }
  }

  override createElement(): HTMLElement {
    const element = super.createElement();
    const indicator = (this.indicator = element.appendChild(document.createElement('div')));
    indicator.className = 'ark-refresh-indicator';
    indicator.role = 'status';
    indicator.append(document.createElement('div'), document.createElement('span'));
    return element;
  }

  override paintContent(element: HTMLElement): void {
    const { distance, props } = this;
    const indicator = this.indicator as HTMLElement;
    const [ring, text] = indicator.children as unknown as HTMLElement[];
    const progress = Math.min(1, distance / this.threshold);
    setAttribute(element, 'aria-busy', this.status === RefreshStatus.Refresh || undefined);
    indicator.hidden = distance === 0 || this.header !== undefined;
    indicator.style.height = `${distance}px`;
    indicator.style.opacity = String(progress);
    indicator.style.justifyContent = props.indicatorOffset === undefined ? '' : 'start';
    ring.style.marginTop = `${props.indicatorOffset ?? 0}px`;
    ring.style.rotate = `${progress * 0.75}turn`;
    if (text.textContent !== (props.promptText ?? '')) text.textContent = props.promptText ?? '';
  }
}

export interface RefreshAttribute extends ComponentMethods<typeof attributes, RefreshAttribute> {}

/** Lets its content be pulled down, by touch or with the mouse, to start a refresh. */
export const Refresh = defineComponent<Container<OptionsOf<typeof options>, RefreshAttribute>>({
  name: 'Refresh',
  options,
  attributes,
  initials: { align: Alignment.TopStart },
  node: RefreshNode,
  children: true,
  css: /* @__PURE__ */ css(),
});

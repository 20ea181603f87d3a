// Stands in for libentry.so: a natively built list inside a Refresh that ArkTS builds, and a RenderNode's drawing.
import { drawing, TextAlign, type ComponentContent, type DrawContext, type NodeContent } from 'ararat';
import { createNode, getNodeContent, getNodeHandle, type NativeNode } from 'ararat/native';

interface RefreshSettings {
  isRefreshing: boolean;
  backgroundColor?: number;
  refreshOffset?: number;
  pullToRefresh?: boolean;
  onRefreshing?: () => void;
}

type CreateRefresh = (settings: RefreshSettings) => { content: ComponentContent; childSlot: NodeContent };
type UpdateRefresh = (content: ComponentContent, childSlot: NodeContent, settings: RefreshSettings) => void;

const LOADING_MS = 1000;

let createRefresh: CreateRefresh;
let updateRefresh: UpdateRefresh;
let destroy: (() => void) | undefined;

function createRow(label: string): NativeNode<unknown> {
  const text = createNode('Text', label);
  text.attribute
    .width('100%')
    .height(64)
    .fontSize(16)
    .textAlign(TextAlign.Center)
    .backgroundColor(0xfffffacd);
  const row = createNode('ListItem');
  row.addChild(text);
  return row;
}

/** Disposing a node leaves its children alone, as in C. */
function disposeAll(node: NativeNode<unknown>): void {
  node.children.forEach(disposeAll);
  node.dispose();
}

function createNativeRoot(rootSlot: NodeContent): void {
  const list = createNode('List', { space: 1 });
  list.attribute.id('list').width('100%').height('100%');
  for (let index = 0; index < 30; index++) list.addChild(createRow(`Item ${index}`));

  let refreshes = 0;
  let loading: ReturnType<typeof setTimeout> | undefined;
  const settings: RefreshSettings = {
    isRefreshing: false,
    backgroundColor: 0xff89cff0,
    refreshOffset: 64,
    pullToRefresh: true,
    onRefreshing() {
      clearTimeout(loading);
      loading = setTimeout(() => {
        list.insertChildAt(createRow(`Refreshed ${++refreshes}`), 0);
        updateRefresh(content, childSlot, { ...settings, isRefreshing: false });
      }, LOADING_MS);
    },
  };
  const { content, childSlot } = createRefresh(settings);
  const refresh = getNodeHandle(content);
  getNodeContent(childSlot).addNode(list);
  getNodeContent(rootSlot).addNode(refresh);

  destroy = () => {
    clearTimeout(loading);
    getNodeContent(rootSlot).removeNode(refresh);
    getNodeContent(childSlot).removeNode(list);
    content.dispose();
    disposeAll(list);
  };
}

/** Outlines the middle of a canvas whose size is given in px. */
function nativeOnDraw(_id: number, { canvas }: DrawContext, width: number, height: number): void {
  const pen = new drawing.Pen();
  pen.setStrokeWidth(10);
  pen.setColor(0xffff0000);
  canvas.attachPen(pen);
  canvas.drawRect(width / 4, height / 4, (width * 3) / 4, (height * 3) / 4);
  canvas.detachPen();
}

export default {
  nativeOnDraw,
  registerCreateMixedRefreshNode(create: CreateRefresh): void {
    createRefresh = create;
  },
  registerUpdateMixedRefreshNode(update: UpdateRefresh): void {
    updateRefresh = update;
  },
  createNativeRoot,
  destroyNativeRoot(): void {
    destroy?.();
    destroy = undefined;
  },
};

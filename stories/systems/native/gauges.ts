// Stands in for libgauges.so.
import type { NodeContent } from 'ararat';
import { createNode, getNodeContent } from 'ararat/native';

const READINGS = Object.entries({ Humidity: 62, 'Cloud cover': 25, Battery: 88, 'Chance of snow': 40 });

export default {
  count: READINGS.length,

  addGauge(slot: NodeContent, index: number): void {
    const [name, value] = READINGS[index];
    const label = createNode('Text', name);
    label.attribute.width(130);
    const bar = createNode('Progress', { value });
    bar.attribute.layoutWeight(1).accessibilityText(name);
    const row = createNode('Row');
    row.attribute.width('100%').padding(16).borderRadius(14).backgroundColor(0x1a7a8ba8);
    row.addChild(label);
    row.addChild(bar);
    getNodeContent(slot).addNode(row);
  },
};

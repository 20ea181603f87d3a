export {
  DataPanel,
  DataPanelType,
  type DataPanelAttribute,
  type DataPanelConfiguration,
} from './data-panel.ts';
export { Gauge, type GaugeAttribute, type GaugeConfiguration } from './gauge.ts';
export { LinearGradient, type ColorStop } from './paint.ts';

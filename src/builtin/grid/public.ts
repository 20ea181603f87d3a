export { FlowItem, GridItem, type FlowItemAttribute, type GridItemAttribute } from './grid-item.ts';
export { GridCol, GridRow, type GridColAttribute, type GridRowAttribute } from './grid-row.ts';
export { Grid, type GridAttribute, type GridLayoutOptions } from './grid.ts';
export { WaterFlowSections, type SectionOptions } from './water-flow-sections.ts';
export { WaterFlow, type WaterFlowAttribute } from './water-flow.ts';

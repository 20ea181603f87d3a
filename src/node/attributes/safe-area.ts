import { SafeAreaEdge, SafeAreaType } from '../../values/enums/layout.ts';
import { enumOf, listOf, withSignatures } from '../../values/takes.ts';
import { shorthand } from '../attribute.ts';

export const safeAreaAttributes = {
  /** Grows into the system bars and cut-outs. A browser keeps those outside the page, so they measure 0. */
  expandSafeArea: shorthand(
    withSignatures(
      (_types?: SafeAreaType[], _edges?: SafeAreaEdge[]) => ({}),
      [listOf(enumOf(SafeAreaType)), listOf(enumOf(SafeAreaEdge))],
    ),
  ),
};

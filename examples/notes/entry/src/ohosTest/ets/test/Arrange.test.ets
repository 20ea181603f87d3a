import { describe, expect, it } from '@ohos/hypium';
import { arrange, Note } from '../../../main/ets/model/Note';
import { FIRST_NOTES } from '../../../main/ets/model/NoteStore';

function idsFor(query: string): number[] {
  return arrange(FIRST_NOTES, query).map((note: Note) => note.id);
}

export default function arrangeTest() {
  describe('arrange', () => {
    it('putsPinnedFirstThenNewest', 0, () => {
      expect(idsFor('')).assertDeepEquals([1, 4, 3, 2]);
    });

    it('searchesTitleAndBodyInAnyCase', 0, () => {
      expect(idsFor(' HIKE ')).assertDeepEquals([3]);
      expect(idsFor('walnuts')).assertDeepEquals([4]);
    });
  });
}

import arrangeTest from './Arrange.test';
import notesTest from './Notes.test';

export default function testsuite() {
  arrangeTest();
  notesTest();
}

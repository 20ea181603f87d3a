export {
  Audio,
  File,
  HTML,
  Hyperlink,
  Image,
  PlainText,
  Summary,
  Text,
  UnifiedData,
  UnifiedRecord,
  Video,
} from '../../view/drag/data.ts';

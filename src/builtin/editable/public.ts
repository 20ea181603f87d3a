export { TextInputController, type SubmitEvent } from './attributes.ts';
export { TextInput, type TextInputAttribute } from './text-input.ts';
export { Search, SearchController, type SearchAttribute } from './search.ts';
export { TextArea, TextAreaController, type TextAreaAttribute } from './text-area.ts';

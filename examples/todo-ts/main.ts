import { mount } from 'ararat';
import { TodoPage } from './page.ts';

mount(document.body, TodoPage);

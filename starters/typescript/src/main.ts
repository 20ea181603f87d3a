import { mount, Navigation, NavigationMode } from 'ararat';
import { Home } from './home.ts';
import { routes } from './routes.ts';

routes.pages({ about: { load: () => import('./about.ts') } });

mount(document.body, () => {
  Navigation(routes.stack, Home).title('My app').mode(NavigationMode.Stack);
});

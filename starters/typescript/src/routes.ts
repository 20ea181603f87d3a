import { defineRoutes } from 'ararat';

export const routes = defineRoutes({ home: '/', about: '/about' });

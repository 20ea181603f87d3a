import { defineRoutes } from 'ararat';
import { parseGrade } from './model.ts';

export const routes = defineRoutes(
  {
    trails: { path: '/', query: { q: String, grade: parseGrade } },
    trail: { path: '/trails/:id', params: { id: Number } },
    edit: { path: '/trails/:id/edit', params: { id: Number } },
    add: '/trails/new',
    signIn: { path: '/sign-in', query: { next: String } },
    missing: '/*path',
  },
  { base: '/', title: (page) => `${page} · Trails` },
);

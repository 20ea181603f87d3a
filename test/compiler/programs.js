/** TypeScript with no UI, each exporting what it computes. */
export const programs = {
  'annotations and assertions': `
    function first<T extends object>(this: void, items: T[], at?: number, ...rest: string[]): T | undefined {
      return items[at ?? 0]!
    }
    let late!: number
    const pair = <A, B>(a: A, { b }: { b: B }, [c]: number[] = [3])
      : [A, B, number] => [a, b, c];
    (late as number) = <number>2
    const object = { id<T>(x: T): T { return x }, get one(): number { return 1 }, late } satisfies object
    const make = () => <object>{ made: true }
    let caught = ''
    try { throw new Error('e') } catch (error: unknown) { caught = (error as Error).message }
    export default [first<object>([{}]), pair(1, { b: 2 }), object.id<number>(object.late), make(), caught,
      new Map<string, Array<Array<number>>>().size, (first<object>).length, late! + 1, object?.one!]`,
  'statements that end at a line break': `
    const log: number[] = []
    let a = 1 as number
    interface Between { x: number }
    [2].forEach((n) => log.push(n))
    type Alias = string
    if (a > 1) log.push(0)
    else log.push(3)
    log.push(4)
    {
      log.push(5)
    }
    for (let i = 0, n: number = 2; i < n; i++) log.push(i)
    for (const key in { k: 1 }) log.push(key.length)
    outer: for (var v of [1, 2]) { do continue outer; while (true) }
    let struct = 1, lazy = 2
    struct
    lazy
    export default [log, v, struct + lazy]`,
  enums: `
    const base = 10
    enum Plain { A, B, C = 5, D, 'e-f' }
    const enum Flags { None = 0, One = 1 << 0, Two = 1 << 1, Both = One | Two, Negative = -1, After }
    enum Words { Yes = 'yes', Same = Yes, Template = \`t\` }
    enum Merged { A = base }
    enum Merged { B = A + 1, Merged = 3 }
    function local() { enum Plain { Z = 26 } return Plain }
    export default [Plain, Flags.Both, Flags.After, Words, Merged, local()]`,
  namespaces: `
    namespace Counter {
      export let count = 0, unset: number
      export const { step, other: [second] } = { step: 2, other: [7] }
      const hidden = 1
      export function add(): object { count += step * hidden; return { count } }
      export enum Mode { Up }
      export class Box { static size = step }
      export interface Shape {}
    }
    namespace Counter { export const again = add(); export enum Mode { Down = 1 } }
    namespace A.B.C { export const deep = true }
    namespace OnlyTypes { export type T = string }
    const OnlyTypes = 'value'
    class Point {}
    namespace Point { export const origin = 0 }
    import C = A.B.C
    import T = OnlyTypes.T
    Counter.count += 10
    export default [Counter.add(), Counter.again, Counter.second, Counter.Mode, Counter.Box.size,
      Object.keys(Counter).sort(), C.deep, OnlyTypes, Point.origin]`,
  classes: `
    const log: string[] = []
    abstract class Base<T> implements Object {
      protected kept: number = 1
      abstract name: string
      declare ambient: string
      optional?: T
      static readonly limit: number = 3
      static missing: number
      static { log.push('static ' + this.limit) }
      [key: string]: unknown
      set watched(value: number) { log.push('set ' + value) }
      abstract run(): void
      pick(a: string): string
      pick(a: number): number
      pick(a: unknown): unknown { return a }
      async *stream?<U>(): AsyncGenerator<U> {}
    }
    class Child extends Base<string> {
      override kept: number
      name = 'child'
      watched = 2
      'quoted-key' = 1
      #secret: number = 4
      run(): number { return this.#secret }
    }
    class Properties extends Child {
      double = this.size * 2
      constructor(public size: number, private readonly unit = 'vp', plain?: number) {
        super()
        log.push('body ' + this.double)
      }
    }
    const Named = class Inner<T> { self = Inner.name }
    const item = new Properties(4)
    export default [{ ...item }, item.run(), item.pick(1), Object.keys(Base), log, new Named().self]`,
  'overloads and ambient declarations': `
    declare const provided: number
    declare function external(): void
    declare class Outside {}
    declare namespace Space { const a: number }
    declare module 'somewhere' {}
    declare global { interface Window {} }
    function twice(a: string): string
    function twice(a: number): number
    function twice(a: any) { return a + a }
    export default [twice(2), typeof provided, typeof neverDeclared]`,
  'names that the compiler would like for itself': `
    const _default = 1, _type = 2, _style = 3
    export interface Shape {}
    const 名字 = { _default, _type, _style }
    export default 名字`,
};

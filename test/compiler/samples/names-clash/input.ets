let a = 1
class a {}
const b = 2
export { b, b, c }

import { Counter, Label } from './parts.ets'
import * as parts from './parts.ets'

const storage = new LocalStorage({ 'unit': 'kg' })

@Entry
@Component
struct Page {
  @State count: number = 0

  build() {
    Column() {
      Counter({ name: 'stored', count: this.count }, storage)
      parts.Counter({ name: 'qualified', count: this.count })
      Label({ count: this.count }, 'frozen')
    }
  }
}

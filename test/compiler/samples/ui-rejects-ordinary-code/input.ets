@Component
struct Page {
  count: number = 0
  refresh() {}
  build() {
    Column() {
      let size = 1
      for (const n of [1]) {}
      this.count++
      console.log('built')
      this.refresh()
    }
  }
}

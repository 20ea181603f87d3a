interface Trail {
  name: string
  km: number
}

@Entry
@Component
struct Trails {
  @State trails: Trail[] = [{ name: 'South ridge', km: 14 }, { name: 'Lake loop', km: 6 }, { name: 'Gorge', km: 11 }]

  sort(compare: (a: Trail, b: Trail) => number) {
    animateTo({ duration: 300 }, () => this.trails.sort(compare))
  }

  build() {
    Column({ space: 10 }) {
      Row() {
        Text('Trails').fontSize(20).fontWeight(FontWeight.Bold)
        Blank()
        Button('Sort', { buttonStyle: ButtonStyleMode.NORMAL }).bindMenu([
          { value: 'By name', action: () => this.sort((a, b) => a.name.localeCompare(b.name)) },
          { value: 'Shortest first', action: () => this.sort((a, b) => a.km - b.km) },
          { value: 'Longest first', action: () => this.sort((a, b) => b.km - a.km) }
        ])
      }
      .width('100%')
      ForEach(this.trails, (trail: Trail) => {
        Text(`${trail.name}, ${trail.km} km`)
          .width('100%')
          .padding(16)
          .borderRadius(14)
          .backgroundColor($r('app.color.fill'))
      }, (trail: Trail) => trail.name)
    }
    .padding(24)
  }
}

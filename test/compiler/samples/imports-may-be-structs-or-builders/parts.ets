@Component
export struct Counter {
  @Link count: number
  @LocalStorageProp('unit') unit: string = ''
  name: string = ''

  build() {
    Text(`${this.count}${this.unit}`).id(this.name).onClick(() => this.count++)
  }
}

@Builder
export function Label(label: Record<string, number>, id: string) {
  Text(`${label.count}`).id(id)
}

@Component
struct Old {
  @Local a: number = 0
  build() {
    Text('a')
  }
}

@ComponentV2
struct New {
  @State a: number = 0
  @Computed twice() {}
  build() {
    Text('a')
  }
}

class Plain {
  @Trace a: number = 0
}

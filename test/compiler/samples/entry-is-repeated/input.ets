@Entry
@Component
struct First {
  build() {
    Text('a')
  }
}

@Entry
@Component
struct Second {
  build() {
    Text('a')
  }
}

function header() {
  Row() {
    Text('a')
  }
}

struct Page {
  build() {}
}

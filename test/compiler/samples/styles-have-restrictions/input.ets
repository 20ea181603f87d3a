@Styles
function sized(width: number) {
  .width(width)
}

@Styles
function large() {
  .fontSize(30)
}

@Styles
function maybe() {
  if (true) {
    .width(1)
  }
}

@Component
export struct IconButton {
  @Prop icon: Resource;
  @Prop label: Resource;
  @Prop isOn: boolean = false;
  action: () => void = () => {};

  build() {
    Button({ type: ButtonType.Circle }) {
      Image(this.icon)
        .width(22)
        .height(22)
        .fillColor(this.isOn ? $r('app.color.on_accent') : $r('app.color.ink'))
    }
    .width(44)
    .height(44)
    .backgroundColor(this.isOn ? $r('app.color.accent') : Color.Transparent)
    .accessibilityText(this.label)
    .onClick(() => this.action())
  }
}

import { vibrator, VibrateEffect } from '@kit.Missing'

@Component
struct Page {
  effect?: VibrateEffect
  @CustomEnv('size') size: number = 0
  build() {
    Column() {
      RemoteWindow().width(10).ownAttribute(1)
      Txet('a')
      Text($r('app.string.missing')).fontSzie(10)
        .onClick(() => vibrator.start(postCardAction))
    }
  }
}

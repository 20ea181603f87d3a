// Each style minds its own states, and the adapter combines them into one modifier.
class Outline implements AttributeStyle<TextInputAttribute> {
  normalStyle(field?: TextInputAttribute) {
    field?.borderWidth(2).borderColor(Color.Transparent)
  }

  hoverStyle(field?: TextInputAttribute) {
    field?.borderColor('#663d7eff')
  }

  focusStyle(field?: TextInputAttribute) {
    field?.borderColor($r('app.color.accent'))
  }
}

class Validation implements AttributeStyle<TextInputAttribute> {
  errorStyle(field?: TextInputAttribute) {
    field?.borderColor($r('app.color.danger')).backgroundColor('#14e84026')
  }
}

@Entry
@Component
struct Voucher {
  @Prop digits: number = 6
  @State wrong: boolean = false
  private look = new SAdapter<TextInputAttribute>()
    .addStyle(new Outline())
    .addStyle(new Validation())
    .addCombinedStyle([SState.Focused, SState.Error], (field: TextInputAttribute) => {
      field.borderColor($r('app.color.danger')).borderRadius(8)
    })
    .buildAttribute()

  build() {
    Column({ space: 12 }) {
      Text('Redeem a voucher').fontSize(20).fontWeight(FontWeight.Bold)
      TextInput({ placeholder: 'Voucher code' })
        .height(48)
        .attributeModifier(this.look)
        .animation({ duration: 150 })
        .onChange((code: string) => {
          this.wrong = /\D/.test(code) || code.length > this.digits
          this.look.updateError(this.wrong)
        })
      Text(this.wrong ? `A code has ${this.digits} digits, and no letters.` : `The ${this.digits} digits on the card`)
        .fontSize(14)
        .fontColor(this.wrong ? $r('app.color.danger') : $r('app.color.muted'))
    }
    .alignItems(HorizontalAlign.Start)
    .padding(24)
  }
}

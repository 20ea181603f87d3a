@Builder
async function header() {
  Text('a')
}

import { startDemo } from './demo.ts'

export default async function setup({ provide }) {
  const demo = await startDemo()
  provide('url', demo.url)
  return async () => {
    const code = await demo.stop()
    if (code !== 0) throw new Error(`Ctrl-C ended the demo with code ${code}.`)
  }
}

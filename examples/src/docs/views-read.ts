import { connect } from '@attestream/sdk/views'
import stack from './views-stack.ts'

const live = await connect(stack, { url: process.env.VIEWS_URL })
const schema = stack.schemas.MessageCompleted

for await (const message of live.views.Message.latest.use({ filters: { room: 'general' }, schema })) {
  console.log(`${message.name}: ${message.text}`)
  if (message.text === 'bye') break
}
console.log(await live.views.Round.totals.get())
await live.disconnect()

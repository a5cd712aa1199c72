import { HyperStack } from 'hyperstack-typescript'
import stack from './views-stack.ts'

const hs = await HyperStack.connect(stack, { url: process.env.VIEWS_URL })
for await (const leader of hs.views.Message.leaders.use()) {
  console.log(leader.publisher, leader.count)
  break
}
hs.disconnect()

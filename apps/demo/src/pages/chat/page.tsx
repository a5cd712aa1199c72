import { useView } from '@attestream/sdk/views/react'
import { type ReactNode, useState } from 'react'
import { keccak256, stringToBytes } from 'viem'
import { chatSchema } from '../../../shared/schemas.ts'
import stackSource from '../../../shared/stack.ts?raw'
import { useAction, useDemo } from '../../lib/demo.tsx'
import { formatTime } from '../../lib/format.ts'
import { publish } from '../../lib/publish.ts'
import publishSource from '../../lib/publish.ts?raw'
import { Field, Form } from '../../ui/form.tsx'
import { Identity } from '../../ui/identity.tsx'
import { Card } from '../../ui/layout.tsx'
import { excerpt, SourceCode } from '../../ui/source-code.tsx'
import { Loaded, Problem, Spinner } from '../../ui/status.tsx'

const excerpts = [excerpt(publishSource, 'publish'), excerpt(stackSource, 'chat')]
const maxMessageLength = 500

export function ChatPage(): ReactNode {
  const { live, somnia, visitor } = useDemo()
  const [room, setRoom] = useState(sessionStorage.getItem('room') ?? 'general')
  const [draft, setDraft] = useState('')
  const [failure, setFailure] = useState<Error>()
  // A hash fits any name into 32 bytes, and NFC makes it the same on every keyboard.
  const roomId = keccak256(stringToBytes(room.normalize('NFC')))
  const messages = useView(live.views.Message.recent, { filters: { roomId } })
  const send = useAction(async (sender, content: string) => {
    await publish(somnia, sender, chatSchema, [{ sentAtMs: BigInt(Date.now()), roomId, content }])
  })

  // The field is free for the next message at once, and gets back one that could not be sent.
  function submit(content: string): void {
    if (!content) return
    setDraft('')
    setFailure(undefined)
    send.mutateAsync(content).catch((error: Error) => {
      setDraft((typed) => `${typed} ${content}`.trim())
      setFailure(error)
    })
  }

  function join(name: string): void {
    sessionStorage.setItem('room', name)
    setRoom(name)
  }

  return (
    <>
      <div className="columns">
        <Card
          title={
            <span className="room" title={room}>
              # <bdi>{room}</bdi>
            </span>
          }
        >
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, which a keyboard must be able to do */}
          <div className="messages" role="log" aria-label="Messages" tabIndex={0}>
            <Loaded of={messages} empty="Nobody has written here yet.">
              {(rows) => (
                <ol>
                  {rows.toReversed().map(({ publisher, dataId, sentAtMs, content }) => (
                    <li key={publisher + dataId} data-own={publisher === visitor?.address}>
                      <span className="row">
                        <Identity address={publisher} />{' '}
                        <time className="hint">{formatTime(Number(sentAtMs) / 1000)}</time>
                      </span>
                      <p dir="auto">{content.slice(0, maxMessageLength)}</p>
                    </li>
                  ))}
                </ol>
              )}
            </Loaded>
          </div>
          <Form onSubmit={(read) => submit(read('content'))}>
            <Field
              label="Message"
              name="content"
              required={false}
              maxLength={maxMessageLength}
              value={draft}
              onChange={({ target }) => setDraft(target.value)}
            />
            <button type="submit" className="button primary">
              {send.isPending && <Spinner />}Send
            </button>
          </Form>
          <Problem error={failure} />
        </Card>
        <Card title="Change room">
          <Form onSubmit={(read) => join(read('room') || room)}>
            <Field label="Room name" name="room" placeholder="Any length, any script" />
            <button type="submit" className="button">
              Join
            </button>
          </Form>
          <p className="hint">
            The author shown is the account that the chain saw, never a name inside the message.
          </p>
        </Card>
      </div>
      <SourceCode excerpts={excerpts} />
    </>
  )
}

import { type Hex, maxPayloadBytes } from '@attestream/attestation-verifier'
import { readPayload, toBytes, toHex } from '@attestream/attestation-verifier/codec'
import { useQuery } from '@tanstack/react-query'
import { CircleCheck, CircleX } from 'lucide-react'
import { type ReactNode, useMemo, useState } from 'react'
import type { Network } from '../../../shared/config.ts'
import { type Demo, useDemo } from '../../lib/demo.tsx'
import { Card } from '../../ui/layout.tsx'
import { excerpt, SourceCode } from '../../ui/source-code.tsx'
import { Empty, Loaded, Problem } from '../../ui/status.tsx'
import { judgeInBrowser, judgeOnChain, type Verdict } from './actions.ts'
import source from './actions.ts?raw'
import { Anatomy } from './anatomy.tsx'

const excerpts = [excerpt(source, 'browser'), excerpt(source, 'chain')]

function listExamples({
  genuine,
  relabelled,
  replayed,
  failed,
}: NonNullable<Network['samples']>): [string, Hex][] {
  const flipped = toBytes(genuine, 'sample')
  // The value's last byte, just before the signature.
  flipped.set([(flipped.at(-66) ?? 0) ^ 0xff], flipped.length - 66)
  return [
    ['Genuine', genuine],
    ['Flipped byte', toHex(flipped)],
    ['Relabelled stream', relabelled],
    ['Replay', replayed],
    ['Failed query', failed],
  ]
}

function read(text: string): { payload?: Uint8Array; error?: Error } {
  try {
    return text.trim() ? { payload: readPayload(text) } : {}
  } catch (error) {
    return { error: error as Error }
  }
}

export function VerifyPage(): ReactNode {
  const { samples } = useDemo().config
  const [text, setText] = useState<string>(samples?.genuine ?? '')
  const [fileError, setFileError] = useState<Error>()
  const { payload, error } = useMemo(() => read(text), [text])

  function show(next: string, problem?: Error): void {
    setText(next)
    setFileError(problem)
  }

  async function open(file: File | undefined): Promise<void> {
    if (!file) return
    try {
      if (file.size > 8 * maxPayloadBytes) throw new Error('That file is too large to be an attestation.')
      show(toHex(readPayload(new Uint8Array(await file.arrayBuffer()))))
    } catch (problem) {
      show('', problem as Error)
    }
  }

  return (
    <>
      <Card
        title="Attestation"
        aside={
          <label className="button file">
            Open a file
            <input
              type="file"
              onChange={({ target }) => {
                void open(target.files?.[0])
                // Or choosing the same file again would fire no event.
                target.value = ''
              }}
            />
          </label>
        }
      >
        <textarea
          aria-label="Payload"
          rows={3}
          spellCheck={false}
          placeholder="Paste hex, base64 or the node’s JSON reply, or drop a file here"
          value={text}
          onChange={({ target }) => show(target.value)}
          onDrop={(event) => {
            if (event.dataTransfer.files.length === 0) return
            event.preventDefault()
            void open(event.dataTransfer.files[0])
          }}
        />
        {samples && (
          <div className="row">
            <span className="hint">Try:</span>
            {listExamples(samples).map(([name, example]) => (
              <button
                key={name}
                type="button"
                className="chip"
                aria-pressed={text === example}
                onClick={() => show(example)}
              >
                {name}
              </button>
            ))}
          </div>
        )}
        <Problem error={fileError ?? error} />
      </Card>
      {payload ? (
        <>
          <div className="columns even">
            <VerdictCard title="In this browser" payload={payload} judge={judgeInBrowser} />
            <VerdictCard title="On chain" payload={payload} judge={judgeOnChain} />
          </div>
          <Anatomy payload={payload} />
        </>
      ) : (
        <Empty>Its verdicts and its bytes will show here.</Empty>
      )}
      <SourceCode excerpts={excerpts} />
    </>
  )
}

type VerdictProps = {
  title: string
  payload: Uint8Array
  judge(demo: Demo, payload: Uint8Array): Promise<Verdict>
}

function VerdictCard({ title, payload, judge }: VerdictProps): ReactNode {
  const demo = useDemo()
  const verdict = useQuery({
    queryKey: [title, toHex(payload)],
    queryFn: () => judge(demo, payload),
    gcTime: 0,
  })
  return (
    <Card title={title}>
      <Loaded of={verdict}>
        {({ refusal, detail }) => (
          <div className="verdict" data-tone={refusal ? 'bad' : 'good'} role="status">
            {refusal ? <CircleX size={24} aria-hidden /> : <CircleCheck size={24} aria-hidden />}
            <strong>{refusal ? `Refused: ${refusal}` : 'Accepted'}</strong>
            <p>{detail}</p>
          </div>
        )}
      </Loaded>
    </Card>
  )
}

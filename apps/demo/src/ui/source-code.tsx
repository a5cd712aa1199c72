import { Highlight } from 'prism-react-renderer'
import type { ReactNode } from 'react'
import { Card } from './layout.tsx'

/** The lines between `// #region <name>` and the next `// #endregion` of a source file, unindented. */
export function excerpt(source: string, name: string): string {
  const [, indent, code] =
    new RegExp(`^( *)// #region ${name}\\n(.*?)\\n *// #endregion`, 'ms').exec(source) ?? []
  if (code === undefined) throw new Error(`The source has no region named ${name}.`)
  return code.replaceAll(new RegExp(`^${indent}`, 'gm'), '')
}

export function SourceCode({ excerpts }: { excerpts: string[] }): ReactNode {
  return (
    <Card title="The code behind this page">
      <Highlight code={excerpts.join('\n\n')} language="typescript" theme={{ plain: {}, styles: [] }}>
        {({ tokens }) => (
          // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls sideways, which a keyboard must be able to do
          <pre className="code" tabIndex={0}>
            {tokens
              .flatMap((line) => [...line.filter(({ empty }) => !empty), { types: [], content: '\n' }])
              .map(({ types, content }, position) => (
                <span key={position} data-token={types.join(' ')}>
                  {content}
                </span>
              ))}
          </pre>
        )}
      </Highlight>
    </Card>
  )
}

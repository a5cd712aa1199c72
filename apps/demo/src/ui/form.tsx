import { type ComponentProps, type ReactNode, useId } from 'react'

type FormProps = {
  onSubmit(read: (name: string) => string, form: HTMLFormElement): void
  children: ReactNode
}

export function Form({ onSubmit, children }: FormProps): ReactNode {
  return (
    <form
      className="form"
      // A held Enter would submit again each time that the action finished.
      onKeyDown={(event) => event.repeat && event.key === 'Enter' && event.preventDefault()}
      onSubmit={(event) => {
        event.preventDefault()
        const data = new FormData(event.currentTarget)
        onSubmit((name) => String(data.get(name) ?? '').trim(), event.currentTarget)
      }}
    >
      {children}
    </form>
  )
}

export function Field({ label, ...props }: ComponentProps<'input'> & { label: string }): ReactNode {
  return (
    <label className="field">
      <span>{label}</span>
      <input autoComplete="off" required {...props} />
    </label>
  )
}

export function Select({
  label,
  options,
  ...props
}: ComponentProps<'select'> & { label: string; options: [value: string, label: string][] }): ReactNode {
  const id = useId()
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select id={id} {...props}>
        {options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </div>
  )
}

type SegmentsProps<Option> = {
  label: string
  options: readonly Option[]
  value: Option
  onChange(value: NoInfer<Option>): void
}

/** Radio buttons, drawn as one control. */
export function Segments<Option extends string>({
  label,
  options,
  value,
  onChange,
}: SegmentsProps<Option>): ReactNode {
  const name = useId()
  return (
    <div className="segments" role="radiogroup" aria-label={label}>
      {options.map((option) => (
        <label key={option}>
          <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
          {option}
        </label>
      ))}
    </div>
  )
}

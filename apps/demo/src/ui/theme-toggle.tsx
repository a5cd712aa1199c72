import { Moon, Sun } from 'lucide-react'
import { type ReactNode, useLayoutEffect, useState } from 'react'

/** Follows the system's theme until the visitor chooses one. */
export function ThemeToggle(): ReactNode {
  const [chosen, setChosen] = useState(localStorage.getItem('theme'))
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = chosen ?? ''
  }, [chosen])

  const isDark = chosen ? chosen === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches
  const other = isDark ? 'light' : 'dark'
  function choose(): void {
    localStorage.setItem('theme', other)
    setChosen(other)
  }
  return (
    <button type="button" className="button icon" aria-label={`Use the ${other} theme`} onClick={choose}>
      {isDark ? <Sun size={16} aria-hidden /> : <Moon size={16} aria-hidden />}
    </button>
  )
}

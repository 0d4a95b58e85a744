import type { ComponentProps, ReactElement } from 'react';

interface RunButtonProps extends Omit<ComponentProps<'button'>, 'type' | 'onClick' | 'onKeyDown'> {
  readonly onPress: () => void;
}

/** A button that turns into Stop, where a double click or a held Enter would otherwise undo its own first press. */
export function RunButton({ onPress, ...rest }: RunButtonProps): ReactElement {
  return (
    <button
      {...rest}
      type="button"
      onClick={({ detail }) => detail <= 1 && onPress()}
      onKeyDown={(event) => event.repeat && event.key === 'Enter' && event.preventDefault()}
    />
  );
}

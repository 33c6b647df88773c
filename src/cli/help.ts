import { Help, type Command } from 'commander';
import { spoken } from './say.js';

/** Has the help and the complaints of a command, and of those added to it later, follow `PINAKES_LANGUAGE`. */
export function withSpokenHelp(command: Command): Command {
  const english = new Help();
  // Commander adds `(default: …)` and `(choices: …)` to a description.
  const described = (whole: string, own: string): string =>
    spoken(own) + whole.slice(own.length).replace(/\w+(?=:)/g, spoken);
  return command
    .configureHelp({
      styleTitle: spoken,
      commandDescription: (each) => spoken(english.commandDescription(each)),
      subcommandDescription: (each) => spoken(english.subcommandDescription(each)),
      optionDescription: (option) => described(english.optionDescription(option), option.description),
      argumentDescription: (argument) => described(english.argumentDescription(argument), argument.description),
    })
    .configureOutput({ outputError: (text, write) => write(spoken(text)) });
}

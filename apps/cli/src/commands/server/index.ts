import { type Command, InvalidArgumentError, Option } from 'commander';
import { lazily, subcommand } from '../../subcommand';

const ROLES = ['read', 'write', 'admin'];

const MINUTES_IN = { m: 1, h: 60, d: 24 * 60 };

/** The instant at which a lifetime that begins now ends. */
function lifetimeArgument(text: string): string {
  const [, count, unit] = /^([1-9]\d{0,4})([mhd])$/.exec(text) ?? [];
  if (unit === undefined) throw new InvalidArgumentError('It must be like 30m, 12h or 90d.');
  const minutes = Number(count) * MINUTES_IN[unit as keyof typeof MINUTES_IN];
  return new Date(Date.now() + minutes * 60_000).toISOString();
}

function urlArgument(text: string): string {
  if (/^https?:/.test(text) && URL.canParse(text)) return text;
  throw new InvalidArgumentError('It must be an address such as http://127.0.0.1:8080.');
}

function addTokenCommands(program: Command): void {
  const token = program.command('token').description('create, list and revoke API tokens');

  subcommand(token, 'create', 'print a new token; --bank a,b limits it to those banks', [
    'veghe token create --role read',
    'veghe token create --role write --name "core banking" --bank demo --expires 90d',
    'veghe token create --role write --name "Ana Rusu" --link https://veghe.bank.example',
  ])
    .addOption(new Option('--role <role>', 'what it may do').choices(ROLES).makeOptionMandatory())
    .option('--name <name>', 'who or what uses it; the journal records this')
    .option('--expires <lifetime>', 'such as 30m, 12h or 90d', lifetimeArgument)
    .option('--link <url>', 'add a one-time sign-in link to the server there', urlArgument)
    .action(lazily(async () => (await import('./token')).createToken));

  subcommand(token, 'list', 'list the tokens, without their secrets', ['veghe token list']).action(
    lazily(async () => (await import('./token')).listTokens),
  );

  subcommand(token, 'revoke', 'end a token, and the sessions and streams that it opened', [
    'veghe token revoke 3f9c1a7be204',
  ])
    .argument('<id>', 'the id that token list shows')
    .action(lazily(async () => (await import('./token')).revokeToken));
}

function addAlertTestCommand(program: Command): void {
  const alerts = program.commands.find((command) => command.name() === 'alerts');
  if (alerts === undefined) throw new Error('The alerts command must be added first');
  subcommand(alerts, 'test', 'send a test message through each delivery channel', [
    'veghe alerts test',
    'veghe alerts test --channel treasury-mail',
  ])
    .option('--channel <name>', 'only this channel')
    .action(lazily(async () => (await import('./alerts-test')).testChannels));
}

export function addServerCommands(program: Command): void {
  addTokenCommands(program);
  addAlertTestCommand(program);
}

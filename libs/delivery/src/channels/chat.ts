import { clipped, type Wording } from '../message';

const SLACK_SECTION_LENGTH = 3000;

/** Slack reads `<…>` as a link or a mention. */
function escapedForSlack(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

export function slackBody({ title, paragraphs }: Wording): object {
  const section = (text: string): object => ({
    type: 'section',
    text: {
      type: 'plain_text',
      text: clipped(escapedForSlack(text), SLACK_SECTION_LENGTH),
      emoji: false,
    },
  });
  return {
    text: escapedForSlack(title),
    mrkdwn: false,
    unfurl_links: false,
    blocks: [title, ...paragraphs].map(section),
  };
}

/** An Adaptive Card of text runs, which unlike text blocks are not read as Markdown. */
export function teamsBody({ title, paragraphs }: Wording): object {
  const block = (text: string, weight = 'Default'): object => ({
    type: 'RichTextBlock',
    inlines: [{ type: 'TextRun', text, weight }],
  });
  const lines = paragraphs.flatMap((paragraph) => paragraph.split('\n')).filter(Boolean);
  const content = {
    type: 'AdaptiveCard',
    version: '1.2',
    body: [block(title, 'Bolder'), ...lines.map((line) => block(line))],
  };
  return {
    type: 'message',
    attachments: [{ contentType: 'application/vnd.microsoft.card.adaptive', content }],
  };
}

/** With no `parse_mode` there is no markup, and preformatted text gets no links or mentions. */
export function telegramBody({ title, paragraphs }: Wording, chatId: string | number): object {
  const text = [title, ...paragraphs].join('\n\n');
  return {
    chat_id: chatId,
    text,
    entities: [{ type: 'pre', offset: 0, length: text.length }],
    link_preview_options: { is_disabled: true },
  };
}

import reference, { type Member } from "eonlab:reference";
import { Scroller } from "../../ui/controls";

const SECTIONS = [
  { topic: "Request", title: "request", prefix: "request." },
  { topic: "Net", title: "net", prefix: "net." },
  { topic: "Answer", title: "The answer" },
  { topic: "Path" },
  { topic: "Placed" },
  { topic: "Gap" },
  { topic: "Layer" },
  { topic: "Fibre" },
  { topic: "Node" },
];

const RULES = [
  "The script starts afresh for each request, so it remembers nothing. It has no clock, network or storage.",
  "Every answer is checked. An illegal one, or a loop without end, stops the run.",
  "console.log shows beside the request in Watch.",
  "A line such as “// @option k = 10 How many paths.” gives options.k, which Compare can set and sweep.",
  "Math.exp, log, pow, sin and their like, and **, may differ in the last bit between browsers.",
];

const topicNamed = (name?: string) => reference.find((topic) => topic.name === name);

function Members({ members = [], prefix = "" }: { members?: Member[]; prefix?: string }) {
  return (
    <dl>
      {members.map(({ name, use, type, help, options }) => (
        <div key={name}>
          <dt>
            <code>
              {prefix}
              {use}
              <span class="help">: {type}</span>
            </code>
          </dt>
          <dd>
            {help}
            {options && <Members members={topicNamed(options)?.members} prefix="options." />}
          </dd>
        </div>
      ))}
    </dl>
  );
}

export function Reference() {
  return (
    <Scroller label="Reference" class="card stack reference">
      <h2>Reference</h2>
      <p>
        Write <code>function route(request, net, options)</code> in JavaScript. It is called for
        each request, and returns <code>{"{ working, backup }"}</code>, or <code>null</code> to
        block it.
      </p>
      {SECTIONS.map(({ topic, title = topic, prefix }) => (
        <div key={topic}>
          <h3>{title}</h3>
          <p class="help">{topicNamed(topic)?.help}</p>
          <Members members={topicNamed(topic)?.members} prefix={prefix} />
        </div>
      ))}
      <div>
        <h3>Rules</h3>
        {RULES.map((rule) => (
          <p key={rule}>{rule}</p>
        ))}
      </div>
    </Scroller>
  );
}

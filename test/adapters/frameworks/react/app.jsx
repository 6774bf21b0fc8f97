import { FrameEmbed, FramePortal, useFrame } from 'frame-embed/react';
import { StrictMode, createContext, useContext, useEffect, useRef, useState } from 'react';

function Form({ src: first }) {
  const embed = useRef(null);
  const [src, setSrc] = useState(first);
  const [step, setStep] = useState(1);
  const [loads, setLoads] = useState(0);
  const [last, setLast] = useState('');
  return (
    <>
      <FrameEmbed
        ref={embed}
        src={src}
        title="Form"
        maxHeight={900}
        params={{ step }}
        methods={{ height: () => 500 }}
        onLoad={() => setLoads((count) => count + 1)}
        onMessage={(event) => setLast(event.data)}
        onError={(event) => setLast(event.reason)}
      >
        <a href={first}>Open the form</a>
      </FrameEmbed>
      <p id="loads">{loads}</p>
      <p id="last">{last}</p>
      <button id="grow" onClick={() => embed.current.call('grow')} />
      <button id="next" onClick={() => setStep(step + 1)} />
      <button id="break" onClick={() => setSrc('ftp://localhost/')} />
    </>
  );
}

function Plain({ src }) {
  const embed = useRef(null);
  const [status, setStatus] = useState('');
  useEffect(() => setStatus(embed.current.status), []);
  return (
    <>
      <FrameEmbed
        ref={embed}
        src={src}
        title="Plain"
        className="wide"
        minHeight={50}
        verify={false}
        allowFullscreen
      />
      <p id="last">{status}</p>
    </>
  );
}

const Inline = () => (
  <FrameEmbed title="Inline">
    <template>
      <style>{'body { margin: 0 }'}</style>
      <div style={{ height: 130 }} />
    </template>
  </FrameEmbed>
);

function Stream() {
  const [html, setHtml] = useState('<body style="margin:0"><div style="height:100px"></div>');
  const [isDone, setDone] = useState(false);
  const [last, setLast] = useState('');
  return (
    <>
      <FrameEmbed
        title="Preview"
        srcdoc={html}
        streaming={!isDone}
        network="none"
        zoom="shrink"
        onLoad={() => setLast('loaded')}
        onScriptError={(event) => setLast(event.message)}
      />
      <p id="last">{last}</p>
      <button
        id="more"
        onClick={() => setHtml(`${html}<div style="height:50px"></div><script>throw 'Oops'</script>`)}
      />
      <button id="done" onClick={() => setDone(true)} />
    </>
  );
}

function Session({ src }) {
  const [heard, setHeard] = useState([]);
  const hear = (news) => setHeard((before) => [...before, news]);
  return (
    <>
      <FrameEmbed
        src={src}
        title="App"
        onTitleChange={(event) => hear(event.title)}
        onNavigateStart={() => hear('leaving')}
        onDisconnect={() => hear('lost')}
      />
      <p id="last">{heard.join()}</p>
    </>
  );
}

const Greeting = createContext('');

function Rows() {
  const frame = useFrame();
  const [rows, setRows] = useState(1);
  const own = frame.window !== window && frame.window.document === frame.document;
  return (
    <div id="rows" data-own={own} style={{ height: rows * 100 }} onClick={() => setRows(rows + 1)}>
      {useContext(Greeting)}
    </div>
  );
}

function Portal() {
  const [mirror, setMirror] = useState(true);
  const [shown, setShown] = useState(true);
  const head = <style>{'body { margin: 0 } #rows { font-size: 30px }'}</style>;
  return (
    <Greeting.Provider value="from the host">
      {shown && (
        <FramePortal title="Preview" head={head} mirrorStyles={mirror}>
          <Rows />
        </FramePortal>
      )}
      <button id="mirror" onClick={() => setMirror(!mirror)} />
      <button id="toggle" onClick={() => setShown(!shown)} />
    </Greeting.Provider>
  );
}

export function App({ view = 'Form', src }) {
  const View = { Form, Plain, Inline, Portal, Session, Stream }[view];
  return (
    <StrictMode>
      <View src={src} />
    </StrictMode>
  );
}

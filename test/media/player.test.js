import { expect } from 'chai';
import { Column, If, ImageFit, media, RenderFit, settled, signal, Video, VideoController } from 'ararat';
import { XComponent, XComponentController } from 'ararat';
import { addResources } from '../../src/platform/resources/table.ts';
import { resourceManager } from '../../src/platform/resources/manager.ts';
import { afterTest, click, show, size, takeProblems, until } from '../support/page.js';
import { CLIP, clip, untilColors } from './support.js';

const MIDDLE = [[50, 50]];

async function newPlayer() {
  const player = await media.createAVPlayer();
  const [states, errors] = [[], []];
  player.on('stateChange', (state) => states.push(state));
  player.on('error', ({ code }) => errors.push(code));
  afterTest(() => player.release());
  return { player, states, errors };
}

const next = (player, event) => new Promise((resolve) => player.on(event, (...args) => resolve(args)));
const codeOf = (promise) => promise.then(() => 'resolved').catch(({ code }) => code);

describe('AVPlayer', () => {
  it('plays onto a surface, seeks, fits, and outlives the surface', async () => {
    const controller = new XComponentController();
    const [fit, shown] = [signal(undefined), signal(true)];
    await show(() => If(shown, () => XComponent({ controller }).width(100).height(100).renderFit(fit)));
    await click([5, 5]);
    const { player, states, errors } = await newPlayer();
    const sized = next(player, 'videoSizeChange');
    player.url = CLIP;
    player.surfaceId = controller.getXComponentSurfaceId();
    await player.prepare();
    expect([player.duration, await sized]).to.eql([3000, [32, 16]]);
    await untilColors([[50, 5]], '100');
    player.seek(1500);
    expect(await next(player, 'seekDone')).to.eql([1500]);
    await untilColors(MIDDLE, '010');

    fit.value = RenderFit.RESIZE_CONTAIN;
    await untilColors(
      [
        [50, 5],
        [5, 50],
      ],
      '000 010',
    );
    fit.value = RenderFit.BOTTOM_RIGHT;
    await untilColors(
      [
        [70, 86],
        [65, 86],
        [70, 80],
      ],
      '010 000 000',
    );
    player.videoScaleType = media.VideoScaleType.VIDEO_SCALE_TYPE_FIT_CROP;
    await untilColors([[5, 5]], '010');

    player.setSpeed(media.PlaybackSpeed.SPEED_FORWARD_3_00_X);
    await player.play();
    await until(() => player.state === 'completed');
    await untilColors(MIDDLE, '001');
    player.loop = true;
    await player.play();
    shown.value = false;
    await settled();
    await next(player, 'endOfStream');
    await player.pause();
    await player.stop();
    await player.reset();
    expect(states.join(' ')).to.equal('initialized prepared playing completed playing paused stopped idle');
    expect([errors, player.duration, document.querySelector('video')]).to.eql([[], -1, null]);
  });

  it('takes a raw file, a part of one, and a data source', async () => {
    const padded = new Blob(['padding', clip]);
    addResources({
      'rawfile/clip.webm': { base: CLIP },
      'rawsize/clip.webm': { base: clip.size },
      'rawfile/pack.bin': { base: URL.createObjectURL(padded) },
      'rawsize/pack.bin': { base: padded.size },
    });
    const [whole, pack] = [
      await resourceManager().getRawFd('clip.webm'),
      resourceManager().getRawFdSync('pack.bin'),
    ];
    expect(whole).to.include({ offset: 0, length: clip.size });
    const bytes = new Uint8Array(await clip.arrayBuffer());
    const callback = (buffer, length, at) => (
      new Uint8Array(buffer).set(bytes.subarray(at, at + length)),
      length
    );
    const { player, errors } = await newPlayer();
    for (const source of [
      { fdSrc: whole },
      { url: `fd://${whole.fd}` },
      { fdSrc: { fd: pack.fd, offset: 7, length: clip.size } },
      { dataSrc: { fileSize: clip.size, callback } },
    ]) {
      await Object.assign(player, source).prepare();
      expect(player.duration).to.equal(3000);
      await player.reset();
    }
    expect(errors).to.eql([]);
  });

  it("gives the SDK's errors", async () => {
    const { player, states, errors } = await newPlayer();
    expect(await codeOf(player.play())).to.equal(5400102);
    player.fdSrc = { fd: 999 };
    player.url = 'data:video/webm,nothing';
    expect(await codeOf(player.prepare())).to.equal(5400106);
    await player.reset();
    player.url = '/no-such-clip.webm';
    expect(await codeOf(player.prepare())).to.equal(5411007);
    await player.release();
    expect(await codeOf(player.reset())).to.equal(5400102);
    expect(errors).to.eql([401, 5400106, 5411007]);
    expect(states.join(' ')).to.equal('initialized error idle initialized error released');
  });
});

describe('Video', () => {
  it('keeps its shape, follows its controller and reports in seconds', async () => {
    const controller = new VideoController();
    const log = [];
    const note = (name) => (event) => log.push([name, ...Object.values(event ?? {})].join(' '));
    await show(() =>
      Column(() => {
        const video = Video({ src: CLIP, controller, currentProgressRate: 4 }).id('v').width(200);
        video.controls(false).muted(true).objectFit(ImageFit.Fill);
        for (const name of ['Prepared', 'Start', 'Pause', 'Seeked', 'Finish', 'Stop'])
          video[`on${name}`](note(name));
      }),
    );
    await until(() => log.length > 0);
    expect(size('v')).to.eql([200, 100]);
    controller.setCurrentTime(1.5);
    await untilColors(MIDDLE, '010');
    controller.start();
    controller.pause();
    controller.start();
    await until(() => log.includes('Finish'));
    controller.stop();
    await until(() => log.includes('Stop'));
    expect(log.join(', ')).to.equal('Prepared 3, Seeked 1, Start, Pause, Start, Finish, Stop');
  });

  it('plays by itself, takes a new source, and names one that fails', async () => {
    const src = signal('data:video/webm,nothing');
    const log = [];
    await show(() =>
      Column(() => {
        Video({ src: 'data:video/webm,unheard' }).height(10);
        Video({ src })
          .muted(true)
          .autoPlay(true)
          .onError(({ code }) => log.push(code))
          .onStart(() => log.push('start'));
      }),
    );
    await until(() => log.length > 0);
    src.value = CLIP;
    await until(() => log.length > 1);
    expect(log).to.eql([5400106, 'start']);
    expect(takeProblems().join()).to.include("unheard' cannot be played");
  });
});

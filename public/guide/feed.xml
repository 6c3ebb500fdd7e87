<?xml version="1.0" encoding="utf-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="en">
  <id>urn:commonplace:guide</id>
  <title>The Commonplace guide</title>
  <updated>2026-12-20T00:00:00Z</updated>
  <author><name>Commonplace</name></author>
  <entry>
    <id>urn:commonplace:guide:welcome</id>
    <title>Welcome to your commonplace book</title>
    <updated>2026-12-20T00:00:00Z</updated>
    <content type="html"><![CDATA[
      <p>For centuries, readers kept a book beside the one they were reading. Into it went the sentences worth keeping, and what they thought of them. It was called a commonplace book.</p>
      <p>This app is that book and the reading, in one place. <strong>Feeds</strong> brings you new articles from the sites you choose. <strong>Notes</strong> is where you write.</p>
      <blockquote><p>Everything lives on your device, so it all works in a tunnel, on a plane, or with the server switched off.</p></blockquote>
      <p>This guide is an ordinary feed that comes with the app. Star an article, mark it unread, or move on to the next one. When you are done, unsubscribe from the list’s menu.</p>
    ]]></content>
  </entry>
  <entry>
    <id>urn:commonplace:guide:notes</id>
    <title>There is no Save button</title>
    <updated>2026-12-20T00:00:00Z</updated>
    <content type="html"><![CDATA[
      <p>Every keystroke is written to your device as you make it. Go back, switch to another app or close the tab: the words stay.</p>
      <ul>
        <li>A note with no title is listed by its first line.</li>
        <li>A note left blank is not kept.</li>
        <li><em>Revert changes</em>, in a note’s menu, returns to the text as you opened it.</li>
        <li>Hold or right-click a note in the list to delete it. Undo is offered.</li>
      </ul>
      <p>You can have one note open in two tabs. What you type in each appears in both.</p>
    ]]></content>
  </entry>
  <entry>
    <id>urn:commonplace:guide:feeds</id>
    <title>Following a site</title>
    <updated>2026-12-20T00:00:00Z</updated>
    <content type="html"><![CDATA[
      <p>Press the plus button and type the address of a site or of its feed. RSS, Atom and JSON Feed all work.</p>
      <p>Feeds are checked when you open the app and when you come back to it. Open it once before a journey, and the day’s articles travel with you.</p>
      <h2>On a keyboard</h2>
      <p><code>j</code> and <code>k</code> move between articles, <code>s</code> stars one, and <code>?</code> lists the rest.</p>
    ]]></content>
  </entry>
  <entry>
    <id>urn:commonplace:guide:install</id>
    <title>Put it on your home screen</title>
    <updated>2026-12-20T00:00:00Z</updated>
    <content type="html"><![CDATA[
      <p>Choose <em>Install</em> in Settings, or in your browser’s menu. Commonplace then opens like any other app, on the screen where you left it.</p>
      <p>Installing also persuades the browser to keep your library when the device runs short of space. Settings shows whether it has agreed.</p>
    ]]></content>
  </entry>
</feed>
